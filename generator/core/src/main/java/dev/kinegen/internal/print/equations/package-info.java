/** The closed-form equations, for people: text, LaTeX, Markdown and a page. */
@NullMarked
package dev.kinegen.internal.print.equations;

import org.jspecify.annotations.NullMarked;
