package org.equidyn.report.svg;

/** A place in a picture, or the way from one place to another. */
record Point(double x, double y) {
    Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    double length() {
        return Math.sqrt(x * x + y * y);
    }

    /** This direction, at a length. */
    Point scaledTo(double length) {
        return length() == 0 ? this : times(length / length());
    }

    /** Turned by a right angle. */
    Point normal() {
        return new Point(-y, x);
    }

    /** The point at a distance from this one, on the way to another. */
    Point towards(Point other, double distance) {
        return plus(other.minus(this).scaledTo(distance));
    }

    @Override
    public String toString() {
        return Markup.length(x) + "," + Markup.length(y);
    }
}
