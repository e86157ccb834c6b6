/** The inverse and the dynamics as a book writes them: multiplied out, so that terms cancel. */
@NullMarked
package dev.kinegen.internal.derive.longhand;

import org.jspecify.annotations.NullMarked;
