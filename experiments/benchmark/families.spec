# One instance of each family, for: scripts/benchmark hardness
gnp n=30 p=0.25 k=8
gnm n=40 m=100 k=18
regular n=60 d=4 k=10
preferential n=45 d=2 k=10
planted-dense n=40 p=0.1 s=6 q=0.8
planted-clique n=40 p=0.2 s=6
uniform elements=400 sets=60 copies=2
planted-cover elements=840 sets=600 s=200 copies=1
steiner n=45 copies=1
greedy-trap d=5
integrality-gap d=6 copies=2
model-rb n=15 d=9 constraints=113 copies=1 odd=1
odd-ears n=1001 chords=3000
gallai-edmonds tutte=100 singletons=50 components=150 p=0.02
tight-opt-approx s=12
tight-tutte-ones k=16 r=20
