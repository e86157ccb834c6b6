package dev.kinegen.internal.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.testing.Arms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelAxesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a: 1, alpha: 180}, {type: P}, {a: 1, alpha: 90}, {a: 1}, {a: 1} | [[1, 3], [4, 5]]
          {name: l, axis: y, coupling: {l: 1/2, r: 1/2}}, {name: r, axis: x, coupling: {l: 1/2, r: -1/2}} | []
          {name: a, axis: y}, {name: b, axis: y, coupling: {b: 1, a: -1}} | [[1, 2]]
          {name: a, axis: z}, {axis: y}, {axis: y, coupling: {a: 1}}      | []
          {name: a, axis: z}, {axis: y, coupling: {a: 1}}, {axis: z}      | []
          {name: a, axis: y}, {axis: y, coupling: {a: -1}}, {axis: y}     | [[1, 2]]
          {axis: [3, 0, 4]}, {axis: [-3, 0, -4], xyz: [0, 1, 0]}          | [[1, 2]]
          {axis: z}, {axis: [0, 1, 1], rpy: [45, 0, 0]}                   | [[1, 2]]
          {axis: z}, {axis: [0, 1, 1], rpy: [-45, 0, 0]}                  | []
          {a: 1, alpha: 1e-6}, {a: 1}                                     | []
          {a: 1, alpha: free}, {a: 1, theta: free}, {a: 1}                | [[2, 3]]
          """)
  void goByTheRowsAxesWhateverDrivesThem(String rows, String runs) {
    String text = Arms.DEGREES + "parameters: [free]\njoints: [" + rows + "]";
    assertThat(ParallelAxes.of(Arms.read(text))).hasToString(runs);
  }
}
