package org.equidyn.checker.turns;

/** Adds up the time of an engine's turns. Safe to share between threads. */
final class Stopwatch {
    private long nanos;
    private long started;
    private boolean running;

    synchronized void start() {
        started = running ? started : System.nanoTime();
        running = true;
    }

    synchronized void stop() {
        nanos += running ? System.nanoTime() - started : 0;
        running = false;
    }

    synchronized double seconds() {
        return 1e-9 * (nanos + (running ? System.nanoTime() - started : 0));
    }
}
