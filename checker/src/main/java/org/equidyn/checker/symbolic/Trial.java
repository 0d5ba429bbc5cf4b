package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.Consumer;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.VariableOrder;
import org.equidyn.checker.question.Verdicts;
import org.jspecify.annotations.Nullable;

/**
 * One strategy at work on a part of a question's classes, in a store of its own.
 *
 * <p>The sets of states are not intersected with the part, which would multiply their size by that of its diagram.
 * Instead each indicator stands for its generalized cofactor by its component's tables, so that every setting of the
 * variables acts as the nearest class of the part. A set then has only the indicators that it really depends on.
 */
final class Trial implements Verdicts {
    private final Scoreboard board;
    private final BddStore store;
    private final VariableOrder order;
    private final Consumer<String> phases;
    private final Bdd care;
    private final BddStore.Root open;
    private final StateEncoding encoding;
    private @Nullable FrozenBdd seen;

    Trial(
            Scoreboard board,
            Scoreboard.Part part,
            BddStore store,
            VariableOrder order,
            Indicators indicators,
            Consumer<String> phases) {
        this.board = board;
        this.store = store;
        this.order = order;
        this.phases = phases;
        Bdd product = store.constant(true);
        Bdd[] nearest = new Bdd[indicators.size()];
        for (Map.Entry<Integer, FrozenBdd> entry : part.tables().entrySet()) {
            Bdd tables = entry.getValue().thaw(store, order::ofIndicator);
            product = product.and(tables);
            for (int indicator : indicators.of(entry.getKey())) {
                nearest[indicator] =
                        store.variable(order.ofIndicator(indicator)).given(tables);
            }
        }
        care = product;
        open = store.root(store.constant(true));
        encoding = new StateEncoding(store, order, indicators, indicator -> nearest[indicator]);
    }

    StateEncoding encoding() {
        return encoding;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a new snapshot is a new object
    public Bdd open() {
        FrozenBdd latest = board.open();
        if (latest != seen) {
            BddStore.Scope scope = store.scope();
            open.set(latest.thaw(store, order::ofIndicator).given(care));
            seen = latest;
            scope.keepOnly();
        }
        return open.get();
    }

    @Override
    public void give(Bdd classes, BigInteger verdict) {
        BddStore.Scope scope = store.scope();
        if (classes.meets(open())) {
            board.give(new FrozenBdd(classes.and(care), order::indicatorAt), verdict);
        }
        scope.keepOnly();
    }

    @Override
    public void phase(String phase) {
        phases.accept(phase);
    }
}
