// The word unicorn is only in a comment.
#define RS "CBV(b0), CBV(b0), SRV(u1)" // unicorn
