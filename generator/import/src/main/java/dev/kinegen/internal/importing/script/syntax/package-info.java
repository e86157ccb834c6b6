/** Parses MATLAB and Python to one small syntax tree. */
@NullMarked
package dev.kinegen.internal.importing.script.syntax;

import org.jspecify.annotations.NullMarked;
