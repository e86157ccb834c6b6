/**
 * Follows a Robotics Toolbox script far enough to know its arm. Nothing is run: what cannot be
 * worked out from constants is unknown, and an error only if the arm needs it.
 */
@NullMarked
package dev.kinegen.internal.importing.script;

import org.jspecify.annotations.NullMarked;
