package org.equidyn.cli.space;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.core.error.BadInputException;
import org.equidyn.jobs.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --shard} and {@code --checkpoint}: how long work is split over machines, and kept across crashes. */
public final class LongOptions {
    @Mixin
    private ShardOption part;

    @Option(
            names = "--manifest",
            paramLabel = "FILE",
            description = "For a shard's table on standard output: where to write the manifest that merge needs,"
                    + " which is the table's name with .shard added.")
    private @Nullable Path manifest;

    @Option(
            names = "--checkpoint",
            paramLabel = "FOLDER",
            description = "Save the work here as it goes; after a crash, the same command goes on from there.")
    private @Nullable Path checkpoint;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "N",
            converter = WholeNumber.class,
            description = "Save after every N classes or parametrizations (default: every few seconds).")
    private @Nullable BigInteger piece;

    /** Whether the work is to run as a job. Refuses options that do not go together. */
    public boolean areGiven() {
        if (piece != null && (checkpoint == null || piece.signum() == 0)) {
            throw new BadInputException("--checkpoint-every goes with --checkpoint, and is at least 1");
        }
        if (manifest != null && shard().isEmpty()) {
            throw new BadInputException("--manifest goes with --shard");
        }
        return shard().isPresent() || checkpoint != null;
    }

    Optional<Shard> shard() {
        return part.shard();
    }

    Optional<Path> manifest() {
        return Optional.ofNullable(manifest);
    }

    Optional<Path> checkpoint() {
        return Optional.ofNullable(checkpoint);
    }

    @Nullable
    BigInteger piece() {
        return piece;
    }
}
