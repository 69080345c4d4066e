version 1
steiner n=3 copies=1
tight-tutte-ones k=1
