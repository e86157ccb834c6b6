/**
 * Kinematics by plain matrix products, straight from the description. It shares nothing with the
 * compiler, which is checked against it.
 */
@NullMarked
package dev.kinegen.internal.reference;

import org.jspecify.annotations.NullMarked;
