package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.equidyn.checker.bdd.BddOverflowException;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.VariableOrder;
import org.equidyn.checker.question.Question;
import org.equidyn.checker.question.Strategy;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.work.CurrentRun;
import org.equidyn.space.work.ParallelJob;

/**
 * Decides one question for some classes by trying strategies, which share their verdicts. One thread stays with a
 * strategy; the others give one after another a growing number of steps, each on the classes that are still open. When a
 * trial outgrows its memory, the next takes only a part of the classes.
 */
final class Portfolio {
    /** More strategies at once than this gain less than they lose in memory each. */
    static final int MAX_THREADS = 8;

    private static final double FIRST_STEPS = 300_000;
    private static final double GROWTH = 1.4;

    /** So many trials in a row may outgrow their memory on a single class. */
    private static final int MAX_HOPELESS = 6;

    /** Not even one class fits. */
    static final class ExhaustedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A trial has used its steps, or is no longer needed. */
    private static final class StopException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        StopException() {
            super(null, null, false, false);
        }
    }

    private final Question question;
    private final Scoreboard board;
    private final Portfolios setting;
    /** The most that a trial may take of the memory. */
    private final long bytes;

    private final Consumer<String> phases;
    private final AtomicInteger trials = new AtomicInteger(1);

    private volatile int halvings;
    private int moreHalvings = 1;
    private int hopeless;

    /** The number of the strategy that last finished a part. */
    private volatile int best;

    Portfolio(Question question, Scoreboard board, Portfolios setting, long bytes, Consumer<String> phases) {
        this.question = question;
        this.board = board;
        this.setting = setting;
        this.bytes = bytes;
        this.phases = phases;
    }

    /** Runs until no class is open. The calling thread, like the others, needs a stack of so many bytes. */
    void run(long stackBytes) {
        Execution execution = setting.execution();
        int threads = Math.min(execution.threads(), MAX_THREADS);
        if (threads == 1) {
            for (int round = 0; attempt(best, 2 * steps(round), execution); round++) {
                attempt(trials.getAndIncrement(), steps(round), execution);
            }
            return;
        }
        ParallelJob job = new ParallelJob(execution, BigInteger.ZERO);
        AtomicBoolean someoneStays = new AtomicBoolean();
        job.runTogether(threads, stackBytes, () -> {
            boolean stays = !someoneStays.getAndSet(true);
            boolean more = true;
            while (more) {
                int number = stays ? best : trials.getAndIncrement();
                more = attempt(
                        number, stays ? Double.POSITIVE_INFINITY : steps(number / (threads - 1)), job.execution());
            }
        });
    }

    private static double steps(int round) {
        return FIRST_STEPS * Math.pow(GROWTH, round);
    }

    /** Runs a trial; returns false if there was nothing left to try it on. */
    private boolean attempt(int number, double steps, Execution own) {
        int depth = halvings;
        Optional<Scoreboard.Part> part = board.part(depth, new SplittableRandom(number));
        if (part.isEmpty()) {
            return false;
        }
        Strategy strategy = Strategy.numbered(number, setting.options());
        int[] components = strategy.order(question.network());
        VariableOrder order = new VariableOrder(question.network(), components, setting.indicators(), setting.scheme());
        try (BddStore store = new BddStore(CurrentRun.memory(), bytes, done -> {
            own.poll();
            if (done > steps || board.open().isEmpty()) {
                throw new StopException();
            }
        })) {
            Trial trial = new Trial(
                    board, part.get(), store, order, setting.indicators(), phase -> tell(number, phase, depth));
            question.decide(trial.encoding(), strategy, trial);
            finished(number, store.load());
        } catch (StopException stopped) {
            return true;
        } catch (BddOverflowException full) {
            overflowed(number, depth, part.get().single());
        }
        return true;
    }

    /** The user hears of one trial, since all are at the same question. */
    private synchronized void tell(int number, String phase, int depth) {
        if (number == best) {
            phases.accept(
                    phase + (depth == 0 ? "" : ", in about " + (depth < 10 ? 1 << depth : "2^" + depth) + " parts"));
        }
    }

    private synchronized void finished(int number, double load) {
        best = number;
        hopeless = 0;
        moreHalvings = 1;
        halvings -= halvings > 0 && load <= 0.5 ? 1 : 0;
    }

    /** Each overflow in a row halves twice as often, so that a hopeless question is soon down to one class. */
    private synchronized void overflowed(int number, int depth, boolean single) {
        if (single && ++hopeless >= MAX_HOPELESS) {
            throw new ExhaustedException();
        }
        if (single && number == best) {
            best = trials.getAndIncrement();
        }
        if (!single && depth >= halvings) {
            halvings = depth + moreHalvings;
            moreHalvings *= 2;
        }
    }
}
