package org.coeval.output.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;

/** Writes a one-page PDF the size of the figure, with its font embedded. */
final class PdfSurface implements Surface {
  private static final int BUTT_CAP = 0;
  private static final int ROUND = 1;

  private final PDDocument document;
  private final PDPageContentStream page;
  private final Typeface typeface;
  private final PDFont font;

  /** Drawing that PDFBox says may fail, though it goes to memory. */
  @FunctionalInterface
  private interface Step {
    void take() throws IOException;
  }

  private PdfSurface(PDDocument document, PDPageContentStream page, Typeface typeface)
      throws IOException {
    this.document = document;
    this.page = page;
    this.typeface = typeface;
    font = PDType0Font.load(document, typeface.font(), true);
  }

  static byte[] render(Drawing drawing, String title) throws IOException {
    try (PDDocument document = new PDDocument()) {
      float height = (float) drawing.height();
      PDPage sheet = new PDPage(new PDRectangle((float) Drawing.WIDTH, height));
      document.addPage(sheet);
      document.getDocumentInformation().setTitle(title);
      // In place of the time, so that the same figure has the same bytes.
      document.setDocumentId(0L);
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(1, 0, 0, -1, 0, height));
        page.setLineJoinStyle(ROUND);
        drawing.replay(new PdfSurface(document, page, drawing.typeface()));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Compressed objects would need PDF 1.6, which pdfTeX warns of. Content is deflated anyway.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    draw(
        () -> {
          take(pen, BUTT_CAP);
          trace(shape);
          page.stroke();
        });
  }

  @Override
  public void fill(Shape shape, int colour) {
    draw(
        () -> {
          page.setNonStrokingColor(new Color(colour));
          trace(shape);
          page.fill();
        });
  }

  @Override
  public void dots(List<Point2D> centres, double diameter, int colour) {
    draw(
        () -> {
          take(Pen.solid(colour, diameter), ROUND);
          for (Point2D centre : centres) {
            page.moveTo(rounded(centre.getX()), rounded(centre.getY()));
            page.lineTo(rounded(centre.getX() + 0.02), rounded(centre.getY()));
          }
          page.stroke();
        });
  }

  @Override
  public void text(Label label) {
    draw(
        () -> {
          page.setNonStrokingColor(new Color(Palette.BLACK));
          page.beginText();
          page.setFont(font, 1);
          page.setTextMatrix(new Matrix(label.placement(typeface)));
          page.showText(typeface.printable(label.text()));
          page.endText();
        });
  }

  @Override
  public void picture(BufferedImage image, Rectangle2D box) {
    Rectangle2D.Float place = new Rectangle2D.Float();
    place.setRect(box);
    draw(
        () ->
            page.drawImage(
                LosslessFactory.createFromImage(document, image),
                new Matrix(place.width, 0, 0, -place.height, place.x, place.y + place.height)));
  }

  @Override
  public void clipped(Rectangle2D box, Runnable inside) {
    draw(
        () -> {
          page.saveGraphicsState();
          trace(box);
          page.clip();
          inside.run();
          page.restoreGraphicsState();
        });
  }

  private void take(Pen pen, int cap) throws IOException {
    page.setStrokingColor(new Color(pen.colour()));
    page.setLineWidth((float) pen.width());
    page.setLineCapStyle(cap);
    page.setLineDashPattern(pen.dashArray(), 0);
  }

  private void trace(Shape shape) throws IOException {
    double[] place = new double[6];
    for (PathIterator step = Drawing.straightSteps(shape); !step.isDone(); step.next()) {
      switch (step.currentSegment(place)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(rounded(place[0]), rounded(place[1]));
        case PathIterator.SEG_CLOSE -> page.closePath();
        default -> page.lineTo(rounded(place[0]), rounded(place[1]));
      }
    }
  }

  private static float rounded(double length) {
    return Math.round(100 * length) / 100f;
  }

  private static void draw(Step step) {
    try {
      step.take();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
