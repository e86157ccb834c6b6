package dev.kinegen.cli;

import static dev.kinegen.cli.ReportsIT.AWKWARD;
import static dev.kinegen.cli.ReportsIT.GREEK;
import static dev.kinegen.cli.ReportsIT.LINKAGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.Pose;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page, as a user meets it. A subclass starts a browser, in dark mode. */
@Tag("browser")
abstract class PageChecks {
  static Browser browser;

  private static final int DESK = 1280;
  private static final int PHONE = 390;
  private static final Path PUMA = Run.sample("puma560-craig");
  private static final Path SIX_AXIS = Run.ROOT.resolve("templates/arms/six-axis.yaml");

  /** The last column of the pose is the point in metres. */
  private static final String POSE = "#pose td:is(:nth-of-type(-n+3), :last-child)";

  @TempDir private Path folder;

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {AWKWARD, LINKAGE})
  void theNumbersFollowTheFieldsAndAgreeWithFk(String description) throws Exception {
    Path arm = open(description, DESK, ReportsIT.EVERYTHING);
    browser.type("parameter1", "420");
    typeJoints("35", "-70", "250 mm");

    Run fk =
        Run.kinegen("fk", arm, "35 -70 0.25 --deg --set upper_arm=420 --jacobian --torques --json");
    Pose pose = Pose.fromArray(fk.numbers("/pose"));
    assertThat(numbers(POSE)).containsExactly(fk.numbers("/pose"), within(1e-11));
    assertThat(numbers("#rpy td"))
        .containsExactly(Arrays.stream(pose.toRpy()).map(Math::toDegrees).toArray(), within(1e-11));
    assertThat(numbers("#torques td")).containsExactly(fk.numbers("/torques"), within(1e-11));
    assertThat(numbers("#jacobian td")).containsExactly(fk.numbers("/jacobian"), within(1e-11));

    String before = picture();
    browser.text("byId('drawing').focus()");
    browser.press("", Browser.RIGHT);
    String turned = picture();
    browser.text("byId('show-workspace').click()");
    assertThat(List.of(before, turned, picture())).doesNotHaveDuplicates();
  }

  @Test
  void aNamedFrameIsDrawnAndItsPoseShown() throws Exception {
    Path arm = open(AWKWARD, DESK);
    browser.text(
        "byId('subject').selectedIndex = 1; byId('subject').dispatchEvent(new Event('change'))");
    browser.type("parameter1", "420");
    typeJoints("35", "-70", "250");

    Run fk =
        Run.kinegen(
            "fk",
            arm,
            "35 -70 0.25 --deg --set upper_arm=420 --frame <b>eye</b>&#$ --jacobian --json");
    double[] pose = fk.numbers("/pose");
    assertThat(numbers(POSE)).containsExactly(pose, within(1e-11));
    assertThat(numbers("#jacobian td")).containsExactly(fk.numbers("/jacobian"), within(1e-11));
    assertThat(texts("select b, h2 b, td b")).isEmpty();
    String distance =
        """
        const label = drawing.labels.wanted.find(({ text }) => text === "<b>eye</b>&#$");
        const [x, y] = drawing.project([%s, %s, %s]);
        Math.hypot(label.x - x, label.y - y)
        """
            .formatted(pose[3], pose[7], pose[11]);
    assertThat(Double.parseDouble(browser.text(distance))).isLessThan(1e-9);
  }

  @Test
  void itOpensBentWithEachTagOnItsJointAndFitsAPhone() throws Exception {
    String look =
        """
        const isBent = q.every((value) => value !== 0);
        const view = drawing.toEye.map((value) => Math.round(10 * value) / 10).join();
        const tags = drawing.labels.wanted.filter(({ style }) => style !== "plain");
        const areOnAxes = now.joints.every(({ from, axis }, i) => {
          const [a, b] = [from, along(from, axis, 1)].map(drawing.project);
          const [x, y] = [tags[i].x - a[0], tags[i].y - a[1]];
          return Math.abs(x * (b[1] - a[1]) - y * (b[0] - a[0])) < 1e-3;
        });
        const cutOff = [...document.querySelectorAll("section, .scroll:not(.wide), .scroll:has(.rows)")]
          .filter((box) => box.scrollWidth > box.clientWidth + 1);
        byId("zero").click();
        `bent ${isBent}; view ${view}; tags ${tags.map(({ text }) => text)} on axes ${areOnAxes};`
          + ` cut off ${cutOff.length}; zero ${q.every((value) => value === 0)}`
        """;
    open(Run.sample("panda"), PHONE, ReportsIT.EVERYTHING);
    assertThat(browser.text(look))
        .isEqualTo(
            "bent true; view 0.5,-0.8,0.4; tags q1,q2,q3,q4,q5,q6,q7 on axes true; cut off 0; zero"
                + " true");
    open(SIX_AXIS, PHONE);
    assertThat(browser.text(look)).as("with the point in mm and in m").contains("cut off 0");
    open(LINKAGE, PHONE, ReportsIT.EVERYTHING);
    assertThat(browser.text(look))
        .isEqualTo(
            "bent true; view 0,-1,0; tags q1,q2 − q1,0.5 q3,0.5 q3 on axes true; cut off 0; zero"
                + " true");
  }

  @Test
  void afterBackThePoseIsThatOfTheFields() throws Exception {
    open(PUMA, DESK);
    typeJoints("10", "-35", "47.5", "120", "-60", "170");
    leaveAndReturn();
    assertThat(values("#joints [type=text]")).isEqualTo("10 -35 47.5 120 -60 170");
    assertThat(values("#joints [type=range]")).isEqualTo("10 -35 47.5 120 -60 170");
    assertThat(texts("#pose td:last-child")).isEqualTo("0.2498 0.1964 -0.1783");
  }

  @Test
  void afterBackParametersAndSwitchesStillHold() throws Exception {
    open(AWKWARD, DESK);
    browser.type("parameter1", "420");
    browser.text(
        """
        byId("show-frames").click();
        byId("show-axes").click();
        byId("subject").selectedIndex = 1;
        byId("subject").dispatchEvent(new Event("change"));
        """);
    double[] shown = numbers(".numbers td");
    String picture = picture();
    leaveAndReturn();
    assertThat(values("#parameter1, #subject")).isEqualTo("420 <b>eye</b>&#$");
    assertThat(browser.text("`${byId('show-frames').checked} ${byId('show-axes').checked}`"))
        .isEqualTo("true false");
    assertThat(numbers(".numbers td")).containsExactly(shown);
    assertThat(picture()).isEqualTo(picture);
  }

  @Test
  void whatIsTypedStaysAndIsTakenAsFkTakesIt() throws Exception {
    Path arm = open(AWKWARD, DESK);
    browser.type("parameter1", "420");
    typeJoints("-3pi/4", "270", "1/2 in");
    browser.press("", Browser.TAB);

    assertThat(values("#joints [type=text]")).isEqualTo("-3pi/4 270 1/2 in");
    assertThat(values("#joints [type=range]")).isEqualTo("-90 270 12.7");
    assertThat(texts("#joints .note"))
        .isEqualTo("Read as -135°. Below the limit of -90°.  Read as 12.7 mm.");
    assertThat(numbers(POSE))
        .containsExactly(
            Run.kinegen("fk", arm, "-135 270 0.0127 --deg --set upper_arm=420 --json")
                .numbers("/pose"),
            within(1e-11));
  }

  @Test
  void whatIsNoNumberGivesNoNumbers() throws Exception {
    open(AWKWARD, DESK);
    for (String text : List.of("", "1,5", "2 3", "5 mm", "1/0", "1e999", "1/2pi", "0x10")) {
      browser.type("q1", text);
      assertThat(values("#q1")).isEqualTo(text);
      assertThat(texts("#q1-note")).as(text).startsWith("Type a number");
      assertThat(texts(".numbers td, output")).as(text).matches("[– ]+");
    }
  }

  @Test
  void aMassThatIsMissingOrNegativeGivesNoTorques() throws Exception {
    open(GREEK, DESK);
    String torques = texts("#torques td");
    String mass = values("#parameter2");
    assertThat(Double.parseDouble(mass)).as("the example, in kg").isBetween(0.2, 0.8);
    browser.type("parameter2", "");
    assertThat(texts(".numbers td, output")).matches("[– ]+");
    browser.type("parameter2", "-2");
    assertThat(texts("#torques td")).isEqualTo("– – –");
    assertThat(texts("#trouble")).contains("the mass of row 2 is negative");
    browser.type("parameter2", mass);
    assertThat(texts("#torques td")).isEqualTo(torques).doesNotContain("–");
    assertThat(texts("#trouble")).isEmpty();
  }

  @Test
  void retypingALimitMovesNoJoint() throws Exception {
    open(GREEK, DESK);
    browser.type("parameter3", "0.45");
    browser.type("q1", "0.4");
    double[] pose = numbers(POSE);
    browser.type("parameter3", "0.1");
    assertThat(texts("#q1-note")).isEqualTo("Above the limit of 0.1 rot.");
    browser.type("parameter3", "-1");
    assertThat(texts("#q1-note"))
        .isEqualTo("The lower limit, -0.25 rot, is above the upper, -1 rot.");
    browser.type("parameter3", "0.5");
    assertThat(values("#q1, #q1-slider")).isEqualTo("0.4 0.4");
    assertThat(texts("#q1-note")).isEmpty();
    assertThat(numbers(POSE)).containsExactly(pose);
  }

  @Test
  void printIsBlackOnWhiteAndHasTheLimits() throws Exception {
    open(SIX_AXIS, DESK);
    String colours = "`${getComputedStyle(document.body).color} ${drawing.colour('ink')}`";
    assertThat(browser.text(colours)).as("dark mode").isEqualTo("rgb(230, 235, 243) #e6ebf3");
    browser.text("addEventListener('beforeprint', () => (window.printed = %s))".formatted(colours));

    assertThat(printed().replaceAll("\\s", "")).contains("−170°to170°", "−360°to360°");
    assertThat(browser.text("printed")).isEqualTo("rgb(0, 0, 0) #000");
    assertThat(browser.text(colours)).endsWith("#e6ebf3");
    Run.program(folder, "pdftoppm", "-png", "-r", "50", "-singlefile", "page.pdf", "page");
    BufferedImage sheet = ImageIO.read(folder.resolve("page.png").toFile());
    int[] pixels =
        sheet.getRGB(0, 0, sheet.getWidth(), sheet.getHeight(), null, 0, sheet.getWidth());
    assertThat(IntStream.of(pixels).filter(pixel -> pixel == -1).count())
        .as("white pixels")
        .isGreaterThan(pixels.length * 3L / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void printLosesNoColumn(int width) throws Exception {
    open(
        "joints:\n"
            + "  - {a: 0.1, alpha: 90 deg}\n".repeat(14)
            + "  - {a: 0.123456789, alpha: 0.123456789, d: 0.123456789, theta: 0.123456789, name: "
            + "long".repeat(12)
            + ", limits: [-1.23456789, 2.3456789]}",
        width);
    String lastColumn = texts("#jacobian td:last-child");
    String text = printed();
    assertThat(text.replaceAll("\\s", "")).contains("−1.23456789", "2.3456789");
    assertThat(text).containsPattern("q14 +q15");
    for (String number : lastColumn.split(" ", 0)) {
      assertThat(text).containsPattern("(?m)^ *[vω][xyz] .* " + number + "$");
    }
  }

  @Test
  void greekNamesStayGreekAndWordsStayApart() throws Exception {
    open(GREEK, DESK);
    assertThat(texts(".rows mi").split(" ", 0)).contains("λ", "Δx", "Δ", "δ");
    assertThat(texts(".matrix, .equation"))
        .contains("Δx", "λ", "upper arm·s2")
        .doesNotContain("upper arms");
    assertThat(texts("main")).doesNotContain("lamda", "delta", "is called");
  }

  @Test
  void onAPhoneTheFocusStaysBelowTheDrawing() throws Exception {
    open(Run.sample("panda"), PHONE);
    browser.text("byId('jacobian').parentElement.focus()");
    String place =
        """
        const focused = document.activeElement;
        const gap = focused.getBoundingClientRect().top - document.querySelector(".stage").getBoundingClientRect().bottom;
        gap >= 0 ? focused.id : `${focused.id} is covered`
        """;
    String focused = "";
    for (int presses = 0; presses < 30 && !focused.equals("zero"); presses++) {
      browser.press(Browser.SHIFT, Browser.TAB);
      browser.settle();
      focused = browser.text(place);
      assertThat(focused).doesNotContain("covered");
    }
    assertThat(focused).isEqualTo("zero");
  }

  @Test
  void fieldsTheTableAndThePoseAreInTheFilesUnits() throws Exception {
    open(GREEK, DESK);
    assertThat(texts(".control small")).isEqualTo("in kg rot rot rot in");
    assertThat(texts("#scale")).matches("grid [125]0* in");
    assertThat(texts(".rows td:last-child").replaceAll("Limits", ""))
        .isEqualTo("−0.25 to top  0 to 12");
    assertThat(texts("main"))
        .contains("inches and rotations", "upper arm = 20")
        .doesNotContain("°", "degrees");

    browser.type("parameter1", "10");
    typeJoints("-0.1", "0", "2");
    assertThat(texts("#pose tr:first-child th")).endsWith("point, in point, m");
    assertThat(texts("#pose tr:nth-child(2) td:nth-of-type(n+4)")).isEqualTo("33.00 0.8382");
    assertThat(browser.text("byId('q1-slider').ariaValueText")).isEqualTo("-0.1 rotations");
  }

  @Test
  void anArrowKeyTakesASmallStepAndASliderWritesItsField() throws Exception {
    open(LINKAGE, DESK);
    browser.type("q1", "10" + Browser.UP);
    browser.type("q3", "0.25" + Browser.UP);
    browser.text("byId('q3-slider').focus()");
    browser.press("", Browser.RIGHT);
    browser.text(
        "byId('q2-slider').value = 12.3456; byId('q2-slider').dispatchEvent(new Event('input'))");
    assertThat(values("#joints [type=text]")).isEqualTo("11 12.35 0.252");
    assertThat(Double.parseDouble(browser.text("q[1]")))
        .isCloseTo(Math.toRadians(12.35), within(1e-15));
  }

  @Test
  void frontLooksBackAlongXAndSideHasXToTheRight() throws Exception {
    open(PUMA, DESK);
    String eye =
        "document.querySelector('[data-view=%s]').click(); drawing.toEye.map(Math.round).join()";
    assertThat(browser.text(eye.formatted("front"))).isEqualTo("1,0,0");
    assertThat(browser.text(eye.formatted("side"))).isEqualTo("0,-1,0");
  }

  @Test
  void aFrameIsNotCalledTheTool() throws Exception {
    String plain =
        "drawing.labels.wanted.filter(({ style }) => style === 'plain').map(({ text }) =>"
            + " text).join()";
    open(PUMA, DESK, "--frame 3");
    assertThat(browser.text(plain)).isEqualTo("frame 3,world");
    assertThat(texts("#point, #subject")).isEqualTo("frame 3 the origin of frame 3");
    open(AWKWARD, DESK, "--frame <b>eye</b>&#$");
    assertThat(browser.text(plain)).isEqualTo("frame <b>eye</b>&#$,world");
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void noTagHidesAnArrowhead(int width) throws Exception {
    open(SIX_AXIS, width);
    String hidden =
        """
        let tips, tags;
        const { pen, head } = drawing;
        drawing.head = (...arrow) => (tips.push(drawing.project(arrow[1])), head.apply(drawing, arrow));
        pen.roundRect = (...box) => tags.push(box);
        let [drawn, hidden] = [0, 0];
        for (let i = 0; i < 60; i++) {
          [tips, tags] = [[], []];
          Object.assign(drawing.camera, { azimuth: i, elevation: Math.sin(7 * i) });
          byId("show-frames").checked = i % 2;
          redraw();
          drawn += tags.length;
          hidden += tips.filter(([x, y]) => tags.some(([left, top, w, h]) =>
            x > left - 3 && x < left + w + 3 && y > top - 3 && y < top + h + 3)).length;
        }
        `${drawn} tags hide ${hidden}`
        """;
    assertThat(browser.text(hidden)).isEqualTo("360 tags hide 0");
  }

  private Path open(String description, int width, String... options) throws Exception {
    Path arm = Files.writeString(folder.resolve("arm.yaml"), description);
    open(arm, width, options);
    return arm;
  }

  private void open(Path arm, int width, String... options) throws Exception {
    Path page = Files.createTempDirectory(folder, "page").resolve("page.html");
    Run run =
        Run.kinegen(
            Stream.concat(Stream.of("equations", arm, "-o", page), Stream.of(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    browser.open(page, width, 700);
  }

  private void leaveAndReturn() throws Exception {
    browser.go(Files.writeString(folder.resolve("other.html"), "<!doctype html><p>Elsewhere"));
    browser.backTo("arm");
  }

  /** Prints to page.pdf, and returns its text. */
  private String printed() throws Exception {
    Files.write(folder.resolve("page.pdf"), browser.print());
    return Run.program(folder, "pdftotext", "-layout", "page.pdf", "-").out();
  }

  private static void typeJoints(String... values) throws Exception {
    for (int i = 0; i < values.length; i++) {
      browser.type("q" + (i + 1), values[i]);
    }
  }

  private static String picture() throws Exception {
    browser.settle();
    return Integer.toHexString(browser.text("byId('drawing').toDataURL()").hashCode());
  }

  private static String texts(String selector) throws Exception {
    return all(selector, "textContent");
  }

  private static String values(String selector) throws Exception {
    return all(selector, "value");
  }

  /** A cell's title has all its digits. */
  private static double[] numbers(String selector) throws Exception {
    return Stream.of(all(selector, "title").split(" ", 0))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static String all(String selector, String property) throws Exception {
    return browser.text(
        "[...document.querySelectorAll('%s')].map((each) => each.%s).join(' ')"
            .formatted(selector, property));
  }
}
