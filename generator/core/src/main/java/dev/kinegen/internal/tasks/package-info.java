/** One small operation for each command: all that the command line and the plugin see. */
@NullMarked
package dev.kinegen.internal.tasks;

import org.jspecify.annotations.NullMarked;
