"""An elbow arm for the Robotics Toolbox. The numbers are illustrative."""
import numpy as np
from roboticstoolbox import DHRobot, RevoluteDH
from spatialmath import SE3


class Elbow(DHRobot):
    def __init__(self, height=0.3):
        links = [RevoluteDH(d=height, alpha=np.pi / 2)]
        for a, offset in zip([0.4525, 0.35], np.deg2rad([90, 0])):
            links.append(RevoluteDH(a=a, offset=offset))
        super().__init__(links, name="elbow", tool=SE3.Tz(0.02))


if __name__ == "__main__":
    print(Elbow())
