/** What C and Python share: an arm as a file of functions in snake case, with no class. */
@NullMarked
package dev.kinegen.internal.print.functions;

import org.jspecify.annotations.NullMarked;
