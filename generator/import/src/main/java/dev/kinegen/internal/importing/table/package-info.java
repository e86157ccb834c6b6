/** Understands a table's headings and cells, whatever kind of file it was found in. */
@NullMarked
package dev.kinegen.internal.importing.table;

import org.jspecify.annotations.NullMarked;
