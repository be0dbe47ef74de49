package frame;

import extra.Extra;

public class Frame {
    protected Extra kept;

    protected Extra keep(Extra extra) {
        return extra;
    }
}
