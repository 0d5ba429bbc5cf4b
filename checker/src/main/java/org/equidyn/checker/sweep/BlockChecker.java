package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.equidyn.checker.check.Check;
import org.equidyn.checker.check.FixedPoints;
import org.equidyn.checker.dynamics.FixedDynamics;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.lanes.LaneNumbers;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.plan.StableStateConstraint;
import org.equidyn.checker.tally.PropertyTally;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Applies the properties to one block after another, and keeps the sums. For one thread. */
final class BlockChecker {
    private static final int SCANNED = 0;
    private static final int LEFT = 1;
    private static final int ALONE = 2;
    private static final int UNTALLIED = 3;

    private final ExplicitScan scan;
    private final Candidates candidates;
    private final List<Check> checks;
    private List<FixedDynamics> frames;
    private final Lanes lanes;
    private final Rows verdicts;
    private final long[] partial;
    private final PropertyTally tally;
    private final @Nullable FixedPoints fixedPoints;

    /** The set that was counted last. */
    private ClassesAndMembers counted = ClassesAndMembers.NONE;

    BlockChecker(ExplicitScan scan, Lanes lanes, PropertyTally tally, Execution execution) {
        this.scan = scan;
        candidates = scan.candidates();
        checks = scan.checks();
        frames = scan.frames(execution);
        this.lanes = lanes;
        verdicts = new Rows(lanes, UNTALLIED + 1);
        partial = new long[lanes.words()];
        this.tally = tally;
        fixedPoints = frames.stream()
                .max(Comparator.comparingInt(frame -> frame.states().size()))
                .map(largest ->
                        new FixedPoints(lanes, candidates.plan().settings().scheme(), largest, execution))
                .orElse(null);
    }

    /** Turns to another graph, which has the same states. */
    void turnTo(List<FixedDynamics> others) {
        frames = others;
    }

    /** The row of the lanes that the last block passed. */
    long[] passing() {
        return verdicts.get(LEFT);
    }

    /**
     * Checks a block, and returns what passes.
     *
     * @param members the sum of the sizes of the classes in the lanes of a row
     */
    ClassesAndMembers checkBlock(Block block, Moves[] moves, Function<long[], BigInteger> members) {
        verdicts.set(SCANNED, scanned(block));
        verdicts.set(LEFT, verdicts.get(SCANNED));
        candidates.constraintsToCheck().forEach(constraint -> apply(constraint, moves));
        if (fixedPoints != null) {
            fixedPoints.load(moves);
        }
        counted = candidates.plan().scanned().isEmpty() ? weigh(LEFT, members) : ClassesAndMembers.NONE;
        candidates.conjoin(SCANNED, LEFT, this::having, this::retain, (row, pair) -> {
            counted = weigh(row, members);
            tally.add(pair, counted);
        });
        if (fixedPoints != null && candidates.plan().tallies() && verdicts.any(LEFT)) {
            int last = checks.size() - 1;
            addByNumber(fixedPoints.count(checks.get(last), frames.get(last), verdicts.get(LEFT)), members);
        }
        tally.add(ScanSums.PASSING, counted);
        return counted;
    }

    /** Takes out the lanes in which some component steps from a state that must be stable. */
    private void apply(StableStateConstraint constraint, Moves[] moves) {
        if (!constraint.holdsForFixed()) {
            verdicts.remove(LEFT, verdicts.get(LEFT));
        }
        for (int place = 0; place < moves.length; place++) {
            ScannedComponent component = candidates.components().get(place);
            if (constraint.binds(component.index())) {
                int slot = scan.slots(component).of(constraint.state());
                verdicts.remove(LEFT, moves[place].up(slot));
                verdicts.remove(LEFT, moves[place].down(slot));
            }
        }
    }

    private long[] scanned(Block block) {
        if (block.to() - block.from() == lanes.width()) {
            return lanes.all();
        }
        Arrays.fill(partial, 0);
        Lanes.fill(partial, block.from(), block.to());
        return partial;
    }

    /** The row with those lanes of another that have a property. The scanned lanes stay as they are. */
    private int having(int property, int within) {
        int row = within == SCANNED ? ALONE : within;
        if (within == SCANNED) {
            verdicts.set(ALONE, verdicts.get(SCANNED));
        }
        if (verdicts.any(row)) {
            Objects.requireNonNull(fixedPoints).apply(checks.get(property), frames.get(property), verdicts, row);
        }
        return row;
    }

    private int retain(int row, int other) {
        verdicts.retain(row, verdicts.get(other));
        return row;
    }

    private void addByNumber(LaneNumbers numbers, Function<long[], BigInteger> members) {
        long[] equal = new long[lanes.words()];
        verdicts.set(UNTALLIED, verdicts.get(LEFT));
        while (verdicts.any(UNTALLIED)) {
            BigInteger number = numbers.get(Lanes.next(verdicts.get(UNTALLIED), 0));
            numbers.between(number.intValue(), number.intValue(), equal);
            verdicts.set(ALONE, verdicts.get(UNTALLIED));
            verdicts.retain(ALONE, equal);
            verdicts.remove(UNTALLIED, equal);
            tally.addWith(number, weigh(ALONE, members));
        }
    }

    private ClassesAndMembers weigh(int verdict, Function<long[], BigInteger> members) {
        if (!verdicts.any(verdict)) {
            return ClassesAndMembers.NONE;
        }
        long[] row = verdicts.get(verdict);
        return new ClassesAndMembers(BigInteger.valueOf(Lanes.count(row, row, 0, lanes.width())), members.apply(row));
    }
}
