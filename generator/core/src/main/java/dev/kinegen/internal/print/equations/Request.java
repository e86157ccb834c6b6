package dev.kinegen.internal.print.equations;

import java.util.OptionalInt;

/**
 * Which equations to print, and how.
 *
 * @param numeric whether parameters' values stand in place of their names
 * @param frame the joint, from 1, whose frame is wanted in place of the tool's
 * @param links whether each A-matrix is printed too
 * @param jacobian whether the Jacobian is printed too
 * @param fragment whether LaTeX comes without a preamble
 */
public record Request(
    Format format,
    boolean numeric,
    OptionalInt frame,
    boolean links,
    boolean jacobian,
    boolean fragment) {}
