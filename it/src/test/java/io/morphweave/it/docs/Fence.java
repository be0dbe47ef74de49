package io.morphweave.it.docs;

import java.util.List;

/**
 * A fenced block of a page.
 *
 * @param line the line of the opening fence
 * @param fileName the word after the language; empty if there is none
 */
record Fence(int line, String language, String fileName, List<String> lines) {}
