package org.coeval.output.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.coeval.numeric.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class DrawingTest {
  private static final int RED = 0xff0000;

  @ParameterizedTest
  @CsvSource({
    "0, 1, 6, 0.0 0.2 0.4 0.6 0.8 1.0",
    "25.3, 16.1, 5, 18 20 22 24",
    "-0.013, 0.021, 4, −0.01 0.00 0.01 0.02",
    "-1234, -150, 4, −1000 −500"
  })
  void ticksFallOnRoundNumbers(double first, double last, int most, String labels) {
    assertThat(new Scale("", first, last, Scale.Kind.LINEAR).ticks(most))
        .filteredOn(tick -> !tick.label().isEmpty())
        .allSatisfy(
            tick ->
                assertThat(tick.value())
                    .isCloseTo(Double.parseDouble(tick.label().replace('−', '-')), within(1e-9)))
        .extracting(Scale.Tick::label)
        .containsExactly(labels.split(" "));
  }

  /** The panel spans x = 42 to 234 and y = 0 to 100, so the star belongs at (90, 20). */
  @Test
  void aBrightBlueStarIsAtTheTopLeftInEveryFormat() throws IOException {
    Drawing drawing = new Drawing(new Typeface());
    Panel panel =
        Panel.wide(
            drawing,
            0,
            100,
            Scale.rising("V-I", new Interval(0, 2)),
            Scale.falling("V", new Interval(10, 20)));
    new Cloud(panel, List.of(new Xy(0.5, 12))).draw(RED, RED, RED);
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(drawing.png()));

    assertThat(drawing.svg("a", "")).contains("M90 20h");
    assertThat(png.getWidth()).isEqualTo(1000);
    assertThat(png.getRGB(375, 83) & 0xffffff).isEqualTo(RED);
    try (PDDocument pdf = Loader.loadPDF(drawing.pdf(""))) {
      assertThat(new PDFRenderer(pdf).renderImageWithDPI(0, 300).getRGB(375, 83) & 0xffffff)
          .isEqualTo(RED);
    }
  }

  @Test
  void textStaysTextWhateverItHolds() throws Exception {
    String name = "</text><script>'a'&\"b\" ω (\\) %s";
    Drawing drawing = new Drawing(new Typeface());
    drawing.extendTo(30);
    drawing.text(Label.small(name + " 星\b", 5, 20, Label.Anchor.START));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(drawing.svg("a", name).getBytes(StandardCharsets.UTF_8)));

    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).startsWith(name + " 星");
    try (PDDocument pdf = Loader.loadPDF(drawing.pdf(name))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(name + " [U+661F]");
    }
  }
}
