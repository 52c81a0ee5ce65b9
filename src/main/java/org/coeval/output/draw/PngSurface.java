package org.coeval.output.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws pixels, at the 300 dots an inch that journals ask for. */
final class PngSurface implements Surface {
  private static final double DOTS_PER_INCH = 300;
  private static final double PIXELS_PER_POINT = DOTS_PER_INCH / 72;

  private final Graphics2D graphics;
  private final Typeface typeface;

  private PngSurface(Graphics2D graphics, Typeface typeface) {
    this.graphics = graphics;
    this.typeface = typeface;
  }

  static byte[] render(Drawing drawing) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(Drawing.WIDTH * PIXELS_PER_POINT),
            (int) Math.round(drawing.height() * PIXELS_PER_POINT),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    drawing.replay(new PngSurface(graphics, drawing.typeface()));
    graphics.dispose();
    return encode(image);
  }

  /** With its resolution, so that a document shows it at its true size. */
  static byte[] encode(BufferedImage image) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String pixelsPerMetre = Long.toString(Math.round(DOTS_PER_INCH / 0.0254));
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    resolution.setAttribute("pixelsPerUnitXAxis", pixelsPerMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", pixelsPerMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      metadata.mergeTree(root.getNodeName(), root);
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    graphics.setColor(new Color(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pen.dashes().isEmpty() ? null : pen.dashArray(),
            0));
    graphics.draw(shape);
  }

  @Override
  public void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(shape);
  }

  @Override
  public void dots(List<Point2D> centres, double diameter, int colour) {
    graphics.setColor(new Color(colour));
    for (Point2D centre : centres) {
      graphics.fill(
          new Ellipse2D.Double(
              centre.getX() - diameter / 2, centre.getY() - diameter / 2, diameter, diameter));
    }
  }

  @Override
  public void text(Label label) {
    fill(
        label.placement(typeface).createTransformedShape(typeface.outline(label.text())),
        Palette.BLACK);
  }

  @Override
  public void picture(BufferedImage image, Rectangle2D box) {
    AffineTransform place = AffineTransform.getTranslateInstance(box.getX(), box.getY());
    place.scale(box.getWidth() / image.getWidth(), box.getHeight() / image.getHeight());
    graphics.drawImage(image, place, null);
  }

  @Override
  public void clipped(Rectangle2D box, Runnable inside) {
    Shape before = graphics.getClip();
    graphics.clip(box);
    inside.run();
    graphics.setClip(before);
  }
}
