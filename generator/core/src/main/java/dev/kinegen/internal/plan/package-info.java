/** Decides how to multiply a chain: which axes merge, and in what order the products are taken. */
@NullMarked
package dev.kinegen.internal.plan;

import org.jspecify.annotations.NullMarked;
