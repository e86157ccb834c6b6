% An elbow arm for the Robotics Toolbox. The numbers are illustrative.
mm = 1e-3;
lengths = [452.5 350] * mm;

L(1) = Link([0 300*mm 0 pi/2]); % theta d a alpha
L(2) = Revolute('a', lengths(1), 'offset', pi/2, ...
                'qlim', [-100 100] * pi/180);
L(3) = Revolute('a', lengths(2));

arm = SerialLink(L, 'name', 'elbow');
arm.tool = transl(0, 0, 20*mm);
arm.plot(zeros(1, 3));
