package org.equidyn.checker.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WorklistTest {
    @Test
    void itGivesBackEachListedStateOnce() {
        Random random = new Random(1);
        for (int count : new int[] {1, 63, 64, 65, 4095, 4096, 4097, 100_000}) {
            Worklist work = new Worklist(count);
            Set<Integer> listed = new HashSet<>();
            for (int step = 0; step < 20_000; step++) {
                if (listed.isEmpty() || random.nextBoolean()) {
                    int state = List.of(0, count - 1, random.nextInt(count)).get(Math.min(2, random.nextInt(8)));
                    work.add(state);
                    listed.add(state);
                } else {
                    assertThat(listed.remove(work.take())).isTrue();
                }
                assertThat(work.isEmpty()).isEqualTo(listed.isEmpty());
            }
        }
    }
}
