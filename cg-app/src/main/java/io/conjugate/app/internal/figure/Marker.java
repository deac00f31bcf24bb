package io.conjugate.app.internal.figure;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The symbols along a curve, sized to look equally heavy. */
public enum Marker {
    CIRCLE(0, 0, 2.2),
    SQUARE(4, 45, 2.8),
    TRIANGLE(3, 0, 3.0),
    DIAMOND(4, 0, 2.9),
    TRIANGLE_DOWN(3, 180, 3.0),
    TRIANGLE_RIGHT(3, 90, 3.0);

    private final int corners;
    private final int degrees;
    private final double radius;

    Marker(int corners, int degrees, double radius) {
        this.corners = corners;
        this.degrees = degrees;
        this.radius = radius;
    }

    /** The outline about the origin, as SVG path data. */
    public String svgPath() {
        return Svg.path(at(0, 0));
    }

    Shape at(double x, double y) {
        if (corners == 0) {
            return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        }
        Path2D outline = new Path2D.Double();
        for (int k = 0; k < corners; k++) {
            double angle = Math.toRadians(degrees + 360.0 * k / corners);
            double cornerX = x + radius * StrictMath.sin(angle);
            double cornerY = y - radius * StrictMath.cos(angle);
            if (k == 0) {
                outline.moveTo(cornerX, cornerY);
            } else {
                outline.lineTo(cornerX, cornerY);
            }
        }
        outline.closePath();
        return outline;
    }
}
