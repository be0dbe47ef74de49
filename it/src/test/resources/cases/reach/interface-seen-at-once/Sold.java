public interface Sold {}
