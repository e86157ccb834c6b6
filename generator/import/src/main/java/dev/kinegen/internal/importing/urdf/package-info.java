/** Fits a DH table to one chain of a URDF. */
@NullMarked
package dev.kinegen.internal.importing.urdf;

import org.jspecify.annotations.NullMarked;
