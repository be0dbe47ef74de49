package io.morphweave.weaver.internal.io;

import java.util.List;

/** What one input may still unpack to, nested jars included. Sizes are counted before anything is unpacked. */
final class Allowance {
    private static final long MAX_BYTES = 4L << 30;
    private static final int MAX_ENTRIES = 1_000_000;

    private long bytes = MAX_BYTES;
    private int entries = MAX_ENTRIES;

    void spend(String origin, List<Entry> listed) {
        entries -= listed.size();
        if (entries < 0) {
            throw Failures.unreadable(origin, "it passes the limit of 1,000,000 entries, nested jars included");
        }
        for (Entry entry : listed) {
            if (entry.size() < 0 || entry.size() > bytes) {
                throw Failures.unreadable(origin, "it passes the limit of 4 GB unpacked, nested jars included");
            }
            bytes -= entry.size();
        }
    }
}
