/** Starter descriptions and the starter project. */
@NullMarked
package dev.kinegen.internal.starter;

import org.jspecify.annotations.NullMarked;
