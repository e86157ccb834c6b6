/** Finds a table in text: CSV, TSV, Markdown, LaTeX, or columns with spaces between them. */
@NullMarked
package dev.kinegen.internal.importing.sheet;

import org.jspecify.annotations.NullMarked;
