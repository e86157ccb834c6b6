/** Starter descriptions and the starter project. */
@NullMarked
package dev.kinegen.internal.tasks.starter;

import org.jspecify.annotations.NullMarked;
