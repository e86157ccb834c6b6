/** What a script's expressions can stand for, and the arithmetic on it. */
@NullMarked
package dev.kinegen.internal.importing.script.values;

import org.jspecify.annotations.NullMarked;
