package org.equidyn.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.Shares;
import org.equidyn.report.text.Words;

/** The distribution of class sizes. */
final class SizeSection {
    private static final int MAX_COLUMNS = 20;

    /** From this power of two on, a range of sizes is named by exponents. */
    private static final int MAX_PLAIN_BITS = 14;

    private SizeSection() {}

    static void write(Page page, Space space, Count count, Execution execution) {
        if (count.isEmpty()) {
            page.paragraph("The space is empty, so it has no class.");
            return;
        }
        try {
            write(page, ClassSizes.of(space, count, execution, ClassSizes.MAX_LISTED), count.classes());
        } catch (LimitExceededException e) {
            page.notice("The distribution is unavailable: " + e.getMessage()
                    + ". Fewer open components (--free) or a larger --budget may give it.");
        }
    }

    static void write(Page page, Histogram sizes, Amount total) {
        if (total.mayBeZero()) {
            page.notice("The space may be empty; what follows holds if it is not.");
        }
        if (!sizes.sampled() && sizes.weights().size() == 1) {
            BigInteger size = sizes.weights().firstKey();
            page.paragraph(
                    size.equals(BigInteger.ONE)
                            ? "Every class has one member: no two parametrizations of this space have the same dynamics."
                            : "Every class has " + Numbers.readable(size) + " members.");
            return;
        }
        if (sizes.sampled()) {
            page.notice("This is an estimate from a sample: where there was too much to go through, "
                    + Numbers.grouped(Histogram.DRAWS) + " classes were drawn uniformly. Rare sizes may be missing.");
        }
        Map<String, Histogram> parts = parts(sizes);
        BigInteger classes = sizes.classes();
        BigInteger members = sizes.members();
        List<ShareChart.Column> columns = new ArrayList<>();
        parts.forEach((label, part) -> columns.add(new ShareChart.Column(
                label, Shares.of(part.classes(), classes), sizes.sampled() ? 0 : Shares.of(part.members(), members))));
        page.figure(
                "class-sizes",
                ShareChart.of(
                        "The distribution of class sizes",
                        "class size: parametrizations in the class",
                        columns,
                        sizes.sampled()),
                sizes.sampled()
                        ? "Class sizes in a sample."
                        : "The exact shares of " + Words.count(sizes.weights().size(), "different size") + ", from "
                                + Numbers.readable(sizes.weights().firstKey()) + " to "
                                + Numbers.readable(sizes.weights().lastKey()) + ".");
        if (!sizes.sampled()) {
            page.table("sizes", 0, "size", "classes", "share of classes", "share of parametrizations");
            parts.forEach((label, part) -> page.numbers(
                    label,
                    total.value()
                            .map(all -> Numbers.readable(all.divide(classes).multiply(part.classes())))
                            .orElse("–"),
                    Shares.percent(part.classes(), classes),
                    Shares.percent(part.members(), members)));
            page.endTable();
        }
    }

    /** Each size on its own or, if there are many, in ranges between powers of two. */
    private static Map<String, Histogram> parts(Histogram sizes) {
        Map<String, Histogram> parts = new LinkedHashMap<>();
        int first = sizes.weights().firstKey().bitLength() - 1;
        int end = sizes.weights().lastKey().bitLength();
        if (sizes.weights().size() <= MAX_COLUMNS && end <= Integer.SIZE) {
            sizes.weights()
                    .keySet()
                    .forEach(size -> parts.put(Numbers.grouped(size), sizes.between(size, size.add(BigInteger.ONE))));
            return parts;
        }
        int step = (end - first + MAX_COLUMNS - 1) / MAX_COLUMNS;
        for (int bit = first; bit < end; bit += step) {
            BigInteger from = BigInteger.ONE.shiftLeft(bit);
            BigInteger to = from.shiftLeft(step);
            String plain = to.equals(BigInteger.TWO) ? "1" : from + "–" + to.subtract(BigInteger.ONE);
            parts.put(end <= MAX_PLAIN_BITS ? plain : "2^" + bit + " to <2^" + (bit + step), sizes.between(from, to));
        }
        return parts;
    }
}
