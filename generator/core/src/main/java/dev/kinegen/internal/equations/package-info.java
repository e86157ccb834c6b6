/** The closed-form equations, for people: text, LaTeX, Markdown and a page. */
@NullMarked
package dev.kinegen.internal.equations;

import org.jspecify.annotations.NullMarked;
