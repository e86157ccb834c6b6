/** The language of a single value: numbers, units, parameters and joint variables. */
@NullMarked
package dev.kinegen.internal.input.value;

import org.jspecify.annotations.NullMarked;
