package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Position;

/**
 * A frame that is fixed in the frame that its row ends in.
 *
 * @param name as the file has it
 * @param identifier the name in ASCII and camel case; no two frames of an arm share one
 */
public record NamedFrame(Position at, String name, String identifier, Layout.Placement placement) {
  public String poseMethod() {
    return identifier + "Pose";
  }

  public String jacobianMethod() {
    return identifier + "Jacobian";
  }
}
