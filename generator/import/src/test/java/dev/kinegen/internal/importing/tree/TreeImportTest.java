package dev.kinegen.internal.importing.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Imported;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeImportTest {
  private static final String OPTIONS = "convention=standard angle=deg ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          columns=a,alpha,d            | arm: {DH: [0, 90, 0.2, 0.5, 0, 0], gains: [1, 2, 3, 4]}
          columns=a,alpha,d table=geo  | geo: [0, 90, 0.2, 0.5, 0, 0]
          columns=a,alpha,d            | {geo: [[0, 90, 0.2], [0.5, 0, 0]], noise: [[1, 0, 0], [0, 1, 0]]}
          columns=d,a,alpha            | [{name: x, d: 0.2, r: 0, alpha: 90}, {name: y, d: 0, r: 0.5, alpha: 0}]
          columns=r=a                  | {d: [0.2, 0], r: [0, 0.5], alpha: [90, 0]}
          columns=a,alpha,d            | arm: [{len: 0, tw: 90, up: 0.2}, {len: 0.5, tw: 0, up: 0}]
          columns=len=a,up=d           | arm: {hip: {len: 0, alpha: 90, up: 0.2}, knee: {len: 0.5, up: 0}}
          ''                           | rows: [[a, alpha, d], [0, 90, 0.2], [0.5, 0, 0]]
          ''                           | /* an arm */ [{"a": 0, "alpha": 90, "d": 0.2 /* m */}, {"a": 0.5},] // the end
          ''                           | /**: {dh: [{a: 0, alpha: 90, d: 0.2}, {a: 0.5}]}
          table=left                   | {left: [{a: 0, alpha: 90, d: 0.2}, {a: 0.5}], right: [{a: 1, d: 1}]}
          """)
  void findsTheTableInEveryShape(String options, String text) {
    Imported.of("t.yaml", text, OPTIONS + options).isQuietly("[{alpha: 90, d: 0.2}, {a: 0.5}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                | {pose_covariance: [1, 0, 0, 1], twist_covariance: [1, 0, 0, 1]} | no DH table was found; give its rows
          ''                | {P: {initial_covariance: [[1, 0, 0, 0], [0, 1, 0, 0]]}}         | no DH table was found; give its rows
          ''                | {geo: [[1, 0, 0, 0], [0, 1, 0, 0]], rate: 2}                    | if 'geo' is one
          columns=a,alpha,d | dh: [0, 90, 0.2, 0.5]                                           | whole rows
          columns=d,a       | [{a: 1, d: 2}]                                                  | contradicts the heading
          columns=a,alpha,d | dh: [[0, 90, 0.2], [0.5, 0, 0, 1]]                              | this row has 4 cells
          ''                | [{a: 1, d: 2, a: 3}]                                            | given twice
          """)
  void offersOnlyWhatCanBeATable(String options, String text, String cause) {
    assertThatThrownBy(() -> Imported.of("t.yaml", text, OPTIONS + options))
        .hasMessageContaining(cause);
  }

  @Test
  void aMatrixBesideTheTableIsNotTakenForAnotherArm() {
    String text = "dh: {rows: [[1, 0, 0, 0]], mount: [[1, 0, 0, 0], [0, 1, 0, 2]]}";
    assertThat(Imported.of("t.yaml", text, "columns=a,alpha,d,theta table=dh.rows").remarks())
        .contains("warning: 'mount' is ignored");
  }

  @Test
  void aFaultInJsonWithCommentsIsFoundWhereItIs() {
    assertThatThrownBy(() -> Imported.of("t.json", "{\n// note: x\n\"a\": [1],\n\"d\" [2]}", ""))
        .hasMessageContaining("t.json:4:5: error: this is not valid JSON");
  }

  @Property(tries = 200, seed = "13")
  void commentsBetweenJsonsTokensChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> fillers =
        List.of(
            " ",
            "\n",
            "/* \"d\": 9, */",
            "// }, {\"a\": 1\n",
            "/* // */",
            "// /*\n",
            "/**/",
            "// it's\n");
    String tokens =
        "{ 'url' : 'a://b/*' , 'dh' : [ { 'a' : 0.1 , 'alpha' : 90 , 'd' : 0.3 } , { 'a' : 0.4 ,"
            + " 'alpha' : 0 , 'd' : 0 } ] }";
    String json =
        Stream.of(tokens.replace('\'', '"').split(" "))
            .map(token -> token + fillers.get(random.nextInt(fillers.size())))
            .collect(Collectors.joining());
    Imported.of("a.json", json, "convention=standard angle=deg")
        .isQuietly("[{a: 0.1, alpha: 90, d: 0.3}, {a: 0.4}]");
  }
}
