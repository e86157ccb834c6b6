/**
 * The compiler's entry point is {@link dev.kinegen.Kinegen}. Nothing below {@code
 * dev.kinegen.internal} is API.
 */
@NullMarked
package dev.kinegen;

import org.jspecify.annotations.NullMarked;
