package org.equidyn.report.svg;

import java.util.List;
import java.util.Locale;

/** What to draw: boxes, and links between them by their places in the list. */
record Sketch(List<Node> nodes, List<Link> links) {
    static final double NODE_HEIGHT = 30;
    static final double LABEL_HEIGHT = 15;

    /** How a box looks; each has a shape or an outline of its own, so none needs colour. */
    enum Look {
        COMPONENT("component", "component", 15, Svg.TINT, 1.3),
        INPUT("input", "input", 0, "#fff", 1.3),
        TRANSIENT("transient", "transient state", 5, "#fff", 0.8),
        CYCLIC("cyclic", "in a cyclic attractor", 15, Svg.TINT, 2.6),
        STABLE("stable", "stable state", 5, Svg.INK, 1.3);

        final String word;
        final String meaning;
        final double radius;
        final String fill;
        final double outline;

        Look(String word, String meaning, double radius, String fill, double outline) {
            this.word = word;
            this.meaning = meaning;
            this.radius = radius;
            this.fill = fill;
            this.outline = outline;
        }
    }

    /** How a link ends. */
    enum Head {
        ARROW("activation", "#00795c"),
        BAR("inhibition", "#c2410c"),
        DIAMOND("dual", "#6d3fb0"),
        RING("unsigned", Svg.GREY),
        STEP("transition", Svg.GREY);

        final String meaning;
        final String colour;

        Head(String meaning, String colour) {
            this.meaning = meaning;
            this.colour = colour;
        }
    }

    /** How a link is drawn. What is superfluous is rare and stands out; what may not be there is common and recedes. */
    enum Stroke {
        SOLID,
        SUPERFLUOUS,
        OPTIONAL,
        UNKNOWN;

        String meaning() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A box, with its text, a remark in smaller type after that, and its tooltip. */
    record Node(String text, String remark, String title, Look look) {
        static final double REMARK_SCALE = 0.8;

        double width() {
            return Math.max(44, Lettering.width(text) + REMARK_SCALE * Lettering.width(remark) + 22);
        }
    }

    /** A link; its label may be empty. */
    record Link(int source, int target, Head head, Stroke stroke, String label, String title) {
        double labelWidth() {
            return Lettering.width(label) + 6;
        }
    }
}
