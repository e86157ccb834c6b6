/** Decides how to multiply a chain: which axes merge, and in what order the products are taken. */
@NullMarked
package dev.kinegen.internal.derive.plan;

import org.jspecify.annotations.NullMarked;
