trait swims { method move { "swim" } }
trait walks { method move { "walk" } }
trait paddles { use swims }
class fish { use swims; use paddles }
class frog {
    use swims
    use walks // expect error: trait-conflict move swims walks
}
