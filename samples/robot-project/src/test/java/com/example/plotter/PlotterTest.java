package com.example.plotter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.runtime.Pose;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotterTest {
  @Test
  void thePenStaysOnTheLine() {
    List<double[]> path = new Plotter().line(0.25, -0.05, 0.25, 0.15, 20);
    for (int step = 0; step <= 20; step++) {
      Pose pen = new ArmKinematics().pose(path.get(step));
      assertEquals(0.25, pen.x(), 1e-9);
      assertEquals(-0.05 + 0.01 * step, pen.y(), 1e-9);
    }
  }

  @Test
  void aLineOutOfReachIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Plotter().line(0.25, 0, 0.5, 0, 20));
  }

  @Test
  void aStrokeInTooFewStepsIsRefused() {
    assertThrows(
        IllegalArgumentException.class, () -> new Plotter().line(0.25, -0.05, 0.25, 0.15, 1));
  }

  @Test
  void twiceTheSpeedTakesFourTimesTheTorque() {
    Plotter plotter = new Plotter();
    List<double[]> path = plotter.line(0.25, -0.05, 0.25, 0.15, 20);
    double slow = plotter.feedForward(path, 15, 0.02)[0];
    assertTrue(Math.abs(slow) > 1e-3);
    assertEquals(4 * slow, plotter.feedForward(path, 15, 0.01)[0], 1e-12);
  }
}
