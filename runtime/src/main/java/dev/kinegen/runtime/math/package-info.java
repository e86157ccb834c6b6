/** Arithmetic on small vectors and matrices. Not part of the API: the module does not export it. */
package dev.kinegen.runtime.math;
