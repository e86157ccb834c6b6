/** Writing files whole or not at all. */
@NullMarked
package dev.kinegen.internal.tasks.files;

import org.jspecify.annotations.NullMarked;
