package org.equidyn.cli.space;

import java.util.Optional;
import org.equidyn.jobs.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --shard}. */
public final class ShardOption {
    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do only the I-th of N disjoint parts, from 1; merge joins their results.")
    private @Nullable String shard;

    /** The shard, if one is given. */
    public Optional<Shard> shard() {
        return Optional.ofNullable(shard).map(Shard::parse);
    }
}
