/** Prints programs as Java with JavaPoet, which no other package sees. */
@NullMarked
package dev.kinegen.internal.print.java;

import org.jspecify.annotations.NullMarked;
