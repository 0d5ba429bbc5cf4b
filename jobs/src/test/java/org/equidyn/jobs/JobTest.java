package org.equidyn.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.equidyn.core.Network;
import org.equidyn.core.release.Project;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;

class JobTest {
    private static final String NETWORK = """
            component A 2
            component B
            A ->? A @2
            B -| A
            A -> B
            A := 0..1 if B
            """;

    private static String id(String network) {
        return WalkJob.of(Space.of(NetworkFile.parse(network, Format.REGNET).network()), Execution.defaults())
                .id();
    }

    @Test
    void anIdentityIgnoresHowANetworkIsWritten() {
        assertThat(id("""
                        # the same network
                        component A 2
                        component B 1
                        A -?? B {positive}
                        B -| A
                        A ->? A @2
                        A := ? if !B
                        A := 0,1
                        """)).isEqualTo(id(NETWORK));
    }

    @Test
    void anIdentityIgnoresThreadsAndBudget() {
        Space space = Space.of(NetworkFile.parse(NETWORK, Format.REGNET).network());
        assertThat(WalkJob.of(space, Execution.defaults().withThreads(7).withBudget(123456))
                        .id())
                .isEqualTo(id(NETWORK));
    }

    @Test
    void anIdentityChangesWithEveryPartOfTheMeaning() {
        List<String> networks = List.of(
                NETWORK,
                NETWORK.replace("B", "C"),
                NETWORK.replace("component B", "component B 2"),
                NETWORK.replace("@2", "@1"),
                NETWORK.replace("-|", "-|?"),
                NETWORK.replace("0..1", "1..2"),
                NETWORK.replace("if B", "if !B"),
                NETWORK.replace("component A 2\ncomponent B", "component B\ncomponent A 2"),
                NETWORK + "require A[B=1] < A[B=0]\n",
                NETWORK + "require A[B=1] <= A[B=0]\n",
                NETWORK + "require A[B=1] < A[A=2]\n");
        assertThat(networks.stream().map(JobTest::id)).doesNotHaveDuplicates();
    }

    @Test
    void aRecipeKeepsAllOfAPublishedModel() throws IOException {
        List<Path> models;
        try (Stream<Path> files = Files.walk(Project.published(""))) {
            models = files.filter(file -> file.toString().matches(".*\\.(z?ginml|bnet)"))
                    .sorted()
                    .toList();
        }
        assertThat(models).isNotEmpty();
        for (Path model : models) {
            Network network = NetworkFile.read(model).network();
            Network kept =
                    WalkJob.of(Space.of(network), Execution.defaults()).space().network();
            assertThat(NetworkDigest.of(kept)).as(model.toString()).isEqualTo(NetworkDigest.of(network));
        }
    }

    /** The twin of the digest is the list of all that a space depends on, context by context. */
    @Test
    void networksHaveOneDigestJustWhenTheyListAlike() {
        Map<String, String> listedByDigest = new HashMap<>();
        Set<String> listings = new HashSet<>();
        SplittableRandom random = new SplittableRandom(7);
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder("component A 2\ncomponent B\nA -?? B\nA -?? B @2\nB -?? B\n");
            for (int rule = random.nextInt(4); rule > 0; rule--) {
                text.append("B := ").append(List.of("0", "1", "?").get(random.nextInt(3)));
                text.append(" if A ")
                        .append(List.of("=", "<", ">=").get(random.nextInt(3)))
                        .append(random.nextInt(3));
                text.append(List.of("", " & B", " | !B").get(random.nextInt(3))).append('\n');
            }
            Network network = NetworkFile.parse(text.toString(), Format.REGNET).network();
            String listed = network.allowed(1).toList().toString();
            listings.add(listed);
            assertThat(listedByDigest.computeIfAbsent(NetworkDigest.of(network), digest -> listed))
                    .isEqualTo(listed);
        }
        assertThat(listedByDigest).hasSameSizeAs(listings).hasSizeGreaterThan(50);
    }
}
