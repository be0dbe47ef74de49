/** Is not serialisable, so nothing that leaves it unused may capture it. */
public class Plain {}
