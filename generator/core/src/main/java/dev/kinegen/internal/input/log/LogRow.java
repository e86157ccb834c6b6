package dev.kinegen.internal.input.log;

import dev.kinegen.runtime.Pose;
import java.util.Optional;

/**
 * A row of a log, in metres and radians. What was not {@link Wanted} is an empty array.
 *
 * @param line its number and its cells, and the maker of diagnostics about it
 * @param pose the point with the orientation, if the log has a quaternion
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record LogRow(Line line, double[] q, double[] point, Optional<Pose> pose) {}
