package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.MixedRadix;
import org.jspecify.annotations.Nullable;

/** Finds the class at a scan's position, quickly if it comes soon after the last. For one thread at a time. */
final class Lookup {
    /** Stepping over this many classes costs about as much as a new cursor. */
    private static final BigInteger NEAR = BigInteger.valueOf(256);

    private static final int REMEMBERED_DIGITS = 1 << 12;

    private final Candidates candidates;
    private final Supplier<ClassIndex> classes;
    private final MixedRadix candidateRadix;
    private final MixedRadix classRadix;
    /** For each open component, the numbers that some candidates have among all its classes. */
    private final List<Map<BigInteger, BigInteger>> digits = new ArrayList<>();

    private @Nullable ClassCursor cursor;
    private BigInteger cursorIndex = BigInteger.ZERO;

    Lookup(Candidates candidates, Supplier<ClassIndex> classes) {
        this.candidates = candidates;
        this.classes = classes;
        List<ScannedComponent> components = candidates.components();
        candidateRadix = candidates.radix();
        classRadix = new MixedRadix(
                components.size(), place -> components.get(place).classes().size());
        components.forEach(component -> digits.add(new HashMap<>()));
    }

    DynamicsClass at(BigInteger position) {
        BigInteger index = indexOf(candidates.candidate(position));
        BigInteger gap = index.subtract(cursorIndex);
        if (cursor == null || gap.signum() < 0 || gap.compareTo(NEAR) > 0) {
            cursor = classes.get().cursor(new Range(index, classes.get().size()));
            gap = BigInteger.ONE;
        }
        for (int step = gap.intValue(); step > 0; step--) {
            cursor.next();
        }
        cursorIndex = index;
        return cursor.get();
    }

    private BigInteger indexOf(BigInteger candidate) {
        if (candidateRadix.size().equals(classRadix.size())) {
            return candidate;
        }
        BigInteger[] parts = candidateRadix.digits(candidate);
        for (int place = 0; place < parts.length; place++) {
            ScannedComponent component = candidates.components().get(place);
            Map<BigInteger, BigInteger> known = digits.get(place);
            if (known.size() > REMEMBERED_DIGITS) {
                known.clear();
            }
            parts[place] = known.computeIfAbsent(
                    parts[place],
                    digit -> component
                            .classes()
                            .indexOf(component.candidates().cursor(digit).table()));
        }
        return classRadix.number(parts);
    }
}
